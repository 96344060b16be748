"""Numbers in, numbers out: sections, plates, frames, creep, tendons, soil pressure and plane geometry."""
