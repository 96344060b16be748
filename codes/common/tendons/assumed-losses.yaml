title: {en: Losses of prestress that are assumed, ru: Потери преднапряжения по умолчанию}

# A default loss is a large one. That is safe in service, and unsafe at transfer, where more force is worse.
# The least values here are ours.
lists:
  assumed_losses:
    internal: true
    otherwise:
      en: >-
        it holds only with the assumed losses of prestress, and smaller ones would leave too much force; give the real ones under
        tendons: length, slip, temperature_difference, mould_loss and relaxation on a bed, or slip, friction, wobble and stages in ducts
      ru: >-
        условие выполняется лишь при потерях, принятых по умолчанию, а при меньших усилие обжатия чрезмерно; задайте действительные в
        tendons: length, slip, temperature_difference, mould_loss и relaxation при натяжении на упоры или slip, friction, wobble и stages при натяжении на бетон
    items:
      on a long cold bed:
        if: pretensioned
        l_bed: l_bed if given(tendon_length) else max(l_bed, 200 m)
        anchor_slip: anchor_slip if given(tendon_slip) else 0 mm
        tendon_heating: tendon_heating if given(tendon_heating) else 0 K
        dP_f: dP_f if given(tendon_mould_loss) else 0 kN
        tendon_relaxation: tendon_relaxation if given(tendon_relaxation) else "low"
      in smooth ducts:
        if: not pretensioned and not (given(tendon_slip) and given(tendon_friction) and given(tendon_wobble) and given(tendon_stages))
        anchor_slip: anchor_slip if given(tendon_slip) else 2 mm if tendon_surface == "strand" else 0 mm
        mu_tendon: mu_tendon if given(tendon_friction) else min(mu_tendon, 0.1 if tendon_bonded else 0.05)
        k_tendon: k_tendon if given(tendon_wobble) else min(k_tendon, 0.005 / 1 m)
        tendon_stages: tendon_stages if given(tendon_stages) else 1

russian:
  assumed_losses: наименьшие потери
  on a long cold bed: на длинном стенде без прогрева
  in smooth ducts: в гладких каналах
