// A form, from the server's description of its fields. It shows what is given or needed, and offers the rest.

import { isBlank } from "./amounts.js";
import { adder, checkboxes, control, withUndeclared } from "./controls.js";
import { button, h } from "./dom.js";
import { grid } from "./grid.js";
import { fieldOf, isGroup, pathOf } from "./model.js";
import { t } from "./words.js";

const removal = (model, keys, name) =>
  button("×", () => model.remove(keys), { class: "quiet", "aria-label": t("Remove: {name}", { name }), title: t("Remove: {name}", { name }) });

const reshaping = (model, keys, text, value, attributes) =>
  button(text, () => {
    model.set(keys, value(model.get(keys)), { place: null });
    model.redraw();
  }, { class: "link", "data-focus": `reshape ${pathOf(keys)}`, ...attributes });

// A field as its value is written: a class may have properties, a group may be one value, and stirrups may be zones.
function asWritten(field, value) {
  if (isGroup(value) && field.codes?.some((code) => code in value)) {
    return { ...field, kind: "group", fields: field.codes.map((key) => ({ ...field, key, label: key, short: key, codes: [] })) };
  }
  if (field.inner_key && isGroup(value)) {
    return { ...field, kind: "group", fields: [{ ...field, key: field.inner_key, fields: [], required: field.inner_key in value }, ...field.fields] };
  }
  if (field.zone_fields && Array.isArray(value)) {
    return { ...field, kind: "list", fields: [...field.fields, ...field.zone_fields.map((own) => ({ ...own, required: true }))] };
  }
  if (field.spread && !isGroup(value)) return { ...field.fields[0], key: field.key, label: field.label, short: field.short, parts: field.fields };
  const fits = value == null || (field.kind === "group" ? isGroup(value) : field.kind !== "list" || (Array.isArray(value) && value.every(isGroup)));
  return fits ? field : { ...field, kind: "raw" };
}

function scalar(model, field, keys, parent) {
  const value = model.get(keys);
  const store = (next, more) => {
    if (next === null) model.clear(keys, parent.optionalDepth ?? keys.length);
    else model.set(keys, next, more);
    if (parent.variants?.key === field.key && parent.variants.keys[next]) {
      model.keepOnly(keys, parent.variants.keys[next]);
    }
  };
  if (field.kind === "choices") {
    return h("fieldset", { class: "block", "data-path": pathOf(keys) }, h("legend", {}, field.label), checkboxes(field, keys, value, store));
  }
  const name = keys.length > 1 && field.short ? field.short : field.label;
  const split = (own) => Object.fromEntries(field.parts.map((part) => [part.key, own ?? "..."]));
  // A blank looks like no value, and cannot be emptied by typing.
  const extra = typeof value === "string" && isBlank(value) && !field.required
    ? removal(model, keys, name)
    : field.parts
    ? reshaping(model, keys, field.parts.map((part) => part.key).join(", "), split, { title: t("Give each on its own") })
    : field.inner_key && field.fields.length > 0 && reshaping(model, keys, "…", (own) => (own ? { [field.inner_key]: own } : {}), { title: t("Give further properties"), "aria-label": t("Give further properties") });
  const isWide = field.kind === "raw" || field.kind === "numbers" || name.length > 48 || ["title", "code", "elements"].includes(field.key);
  const id = `field-${pathOf(keys)}`;
  const made = control(field, keys, value, store, name);
  (made.querySelector("input") ?? made).id = id;
  return h("div", { class: isWide ? "field wide" : "field" },
    h("div", { class: "caption" }, h("label", { for: id, title: `${field.label} (${pathOf(keys)})` }, name, keys.length > 1 && field.key.length < 4 && field.unit && !field.is_own && h("i", {}, field.key)), extra), made);
}

function block(model, field, keys, { content, more }, isNeeded) {
  const asZones = field.zone_fields && field.kind === "group" && model.get(keys) && model.values.spans;
  return h("section", { class: "block", "data-path": pathOf(keys), "data-field": fieldOf(keys), "aria-label": field.label },
    h("div", { class: "block-head" }, h("h3", { title: pathOf(keys) }, field.label),
      asZones && reshaping(model, keys, t("by zones"), (own) => [own]), more, !isNeeded && removal(model, keys, field.label)),
    content);
}

function cards(model, field, keys) {
  const items = model.get(keys) ?? [];
  const add = () => {
    model.set([...keys, items.length], { [field.fields[0].key]: `${field.key[0].toUpperCase()}${items.length + 1}` }, { place: null });
    model.redraw();
  };
  const card = (_, index) => {
    const own = { ...field, kind: "group", required: false, label: t("No. {number}", { number: index + 1 }) };
    return block(model, own, [...keys, index], group(model, own, [...keys, index]));
  };
  return { content: items.map(card), more: button(`+ ${t("item")}`, add, { class: "link", "data-focus": `add ${pathOf(keys)}` }) };
}

// A field that is only for a beam with spans is needed there, and hidden elsewhere.
function applying(model, field) {
  if (!field.fields?.some((own) => own.with_spans)) return field;
  const fields = field.fields.filter((own) => model.values.spans || !own.with_spans);
  return { ...field, fields: fields.map((own) => (own.with_spans ? { ...own, required: true } : own)) };
}

function entry(model, declared, keys, sample, parent) {
  const field = applying(model, asWritten(declared, model.get(keys)));
  if (field.kind === "group") {
    const optionalDepth = parent.optionalDepth ?? (field.optional || (field.fields.length > 0 && field.fields.every((own) => own.optional)) ? keys.length : undefined);
    return block(model, field, keys, group(model, { ...field, optionalDepth }, keys, sample), field.required);
  }
  if (field.kind !== "list") return scalar(model, field, keys, parent);
  const isNested = field.fields.some((own) => ["group", "list"].includes(own.kind));
  return block(model, field, keys, isNested ? cards(model, field, keys) : grid(model, field, keys, sample));
}

function group(model, field, keys, sample) {
  const value = model.get(keys) ?? {};
  const variant = field.variants?.keys[value[field.variants.key]];
  const replaced = field.fields.flatMap((own) => (own.key in value && own.replaces) || []);
  const isSuggested = !keys.length || !Object.keys(value).length;
  const suggested = variant ?? Object.keys((isSuggested && isGroup(sample) && sample) || {}).filter((key) => !replaced.includes(key));
  const fields = withUndeclared(field.fields, Object.keys(value)).filter((own) => !field.hidden?.includes(own.key));
  const isShown = (own) => own.required || own.key in value || suggested.includes(own.key) || model.revealed.has(fieldOf([...keys, own.key]));
  // A member's inputs stand in the order of its template, so that filling one in never moves it.
  const order = keys.length ? [] : [...fields.filter((own) => own.required).map((own) => own.key), "section", "plan", ...Object.keys(sample ?? {})];
  const rank = (own) => (own.key === "forces" ? order.length + 1 : order.includes(own.key) ? order.indexOf(own.key) : order.length);
  const shown = (fields.some(isShown) ? fields.filter(isShown) : fields.slice(0, fields.length > 6 ? 0 : 6)).toSorted((a, b) => rank(a) - rank(b));
  const entries = shown.map((own) => entry(model, own, [...keys, own.key], sample?.[own.key], field));
  const isBlock = (element) => element.classList.contains("block");
  const offered = fields.filter((own) => !shown.includes(own) && !variant);
  return {
    content: [h("div", { class: "fields" }, entries.filter((own) => !isBlock(own))), entries.filter(isBlock)],
    more: adder(offered, keys.length ? t("more") : t("Add an input"), (key) => model.reveal(fieldOf([...keys, key])), pathOf(keys)),
  };
}

export function form(model, description) {
  const { content, more } = group(model, description, [], description.first);
  return [content, h("div", { class: "form-end" }, more)];
}

// Put the keyboard on a field: on its first empty control, or else on the nearest thing that holds it.
export function focusField(root, field) {
  for (let parts = field.split("."); parts.length; parts = parts.slice(0, -1)) {
    const found = [...root.querySelectorAll(`[data-field="${CSS.escape(parts.join("."))}"]`)];
    const rows = found.flatMap((own) => [...own.querySelectorAll("tr.new")]);
    const controls = (rows.length ? rows : found).flatMap((own) => (own.matches("input, select") ? [own] : [...own.querySelectorAll("input, select:not(.adder)")]));
    const target = controls.find((own) => !own.value) ?? controls[0] ?? found[0]?.querySelector("select, button");
    if (target) {
      target.focus();
      target.scrollIntoView({ block: "center" });
      return;
    }
  }
}

function holder(root, path) {
  for (let own = path; own; own = own.replace(/\.[^.[]*$|\[[^[]*$|^[^.[]*$/, "")) {
    const found = root.querySelector(`[data-path="${CSS.escape(own)}"]`);
    if (found) return found;
  }
  return null;
}

// Mark the field of each problem, with its message. `lead` is how the messages name what the form is about.
export function markProblems(root, problems, lead) {
  root.querySelectorAll(".fault").forEach((own) => own.remove());
  for (const own of root.querySelectorAll("[aria-invalid]")) ["aria-invalid", "aria-describedby"].forEach((name) => own.removeAttribute(name));
  return problems.map(({ key, message }, place) => {
    const marked = key.startsWith(lead) ? holder(root, key.slice(lead.length)) : null;
    if (!marked) return null;
    const note = h("p", { class: "fault", id: `fault-${place}` }, message);
    marked.setAttribute("aria-invalid", "true");
    marked.setAttribute("aria-describedby", note.id);
    const around = marked.closest(".grid, .fields, .block");
    // A value that is only not given yet needs no words beside its marked field.
    if (marked.value !== "") around[around.matches(".block") ? "append" : "after"](note);
    return marked.matches("input, select") ? marked : marked.querySelector("input, select:not(.adder)");
  });
}
