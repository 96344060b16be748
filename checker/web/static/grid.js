// A list as a grid: a row for each item, and an empty one in which the next is typed.

import { adder, control, withUndeclared } from "./controls.js";
import { button, h } from "./dom.js";
import { fieldOf, pathOf } from "./model.js";
import { notify } from "./notices.js";
import { pasted } from "./paste.js";
import { t } from "./words.js";

const MOST_ROWS = 500;
const MOST_EDITED_ONE_BY_ONE = 40;

function paste(model, keys, start, items) {
  const [together, replaced] = [{ place: `paste ${Date.now()}` }, items.slice(start, (model.get(keys) ?? []).length)];
  const changed = [...replaced.entries()].filter(([place, item]) => item !== model.get([...keys, start + place]));
  if (changed.length <= MOST_EDITED_ONE_BY_ONE) changed.forEach(([place, item]) => model.set([...keys, start + place], item, together));
  model.set(keys, items, together);
  model.redraw();
}

// Up and down, and Enter, move along a column.
function moveInColumn(event) {
  const step = event.key === "Enter" ? 1 : event.target.tagName === "INPUT" && { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const cell = event.target.closest("td");
  if (!step || !cell || event.target.tagName === "BUTTON") return;
  event.preventDefault();
  const next = cell.parentElement[step > 0 ? "nextElementSibling" : "previousElementSibling"]?.cells[cell.cellIndex].querySelector("input, select");
  next?.focus();
  next?.select?.();
}

export function grid(model, field, keys, sample) {
  const items = model.get(keys) ?? [];
  const written = (items.length ? items : [sample ?? []].flat()).flatMap(Object.keys);
  const fields = withUndeclared(field.fields, written);
  const isShown = (own) => own.required || written.includes(own.key) || model.revealed.has(fieldOf([...keys, own.key]));
  const columns = fields.some(isShown) ? fields.filter(isShown) : fields.slice(0, 4);
  const body = h("tbody", { onkeydown: moveInColumn });

  function cell(index, column, place) {
    const store = (value, more) => {
      const isNew = index === (model.get(keys) ?? []).length;
      model.set([...keys, index, column.key], value, value === null ? { is_cleared: true } : more);
      if (isNew && value !== null) {
        body.lastChild.classList.remove("new");
        body.append(row(index + 1));
      }
    };
    const onpaste = (event) => {
      // A single cell ends in a line break too, and replaces the value in place of running into its digits.
      const text = event.clipboardData.getData("text/plain");
      if (!/[\t\r\n]/.test(text) || !text.trim()) return;
      event.preventDefault();
      try {
        const outcome = pasted(text, model.get(keys) ?? [], index, columns.slice(place), fields);
        paste(model, keys, index, outcome.items);
        notify(...outcome.notes);
      } catch (sentence) {
        notify(String(sentence));
      }
    };
    const name = t("{name}, row {number}", { name: column.short || column.label, number: index + 1 });
    return h("td", { onpaste, class: column.kind }, control(column, [...keys, index, column.key], model.get([...keys, index, column.key]), store, name));
  }

  const row = (index) =>
    h("tr", { "data-path": pathOf([...keys, index]), class: model.get([...keys, index]) ? null : "new" },
      columns.map((column, place) => cell(index, column, place)),
      h("td", { class: "end" }, button("×", () => model.remove([...keys, index]), {
        class: "quiet", "aria-label": t("Remove row {number}", { number: index + 1 }), "data-focus": `remove ${pathOf([...keys, index])}`,
      })));

  body.append(...Array.from({ length: Math.min(items.length + 1, MOST_ROWS) }, (_, index) => row(index)));
  const head = columns.map((own) => h("th", { title: `${own.label} (${own.key})`, scope: "col" }, h("span", {}, own.short || own.label), own.unit && h("small", {}, own.unit.name)));
  return {
    content: [
      h("div", { class: "grid" }, h("table", {}, h("thead", {}, h("tr", {}, head, h("td", {}))), body)),
      items.length >= MOST_ROWS && h("p", { class: "hint" }, t("The first {count} rows are shown. The YAML text has them all.", { count: MOST_ROWS })),
      field.note && h("p", { class: "hint" }, field.note),
    ],
    more: adder(fields.filter((own) => !columns.includes(own)), t("column"), (key) => model.reveal(fieldOf([...keys, key])), pathOf(keys)),
  };
}
