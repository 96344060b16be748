// The control of one value.

import { isBare, isBlank, shownAmount, shownAmounts, writtenAmount, writtenAmounts } from "./amounts.js";
import { h, select } from "./dom.js";
import { fieldOf, isGroup, pathOf } from "./model.js";
import { t } from "./words.js";

const TRUTHS = { true: "true", yes: "true", да: "true", false: "false", no: "false", нет: "false" };

// A value as one line of YAML.
export function flow(value, isInner = false) {
  if (Array.isArray(value)) return `[${value.map((own) => flow(own, true)).join(", ")}]`;
  if (isGroup(value)) return `{${Object.entries(value).map(([key, own]) => `${flow(key, true)}: ${flow(own, true)}`).join(", ")}}`;
  return isInner && !/^-?[\p{L}\d.][\p{L}\d_ .*/%@+-]*$/u.test(value) ? JSON.stringify(value) : (value ?? "");
}

const isText = (value) => value == null || typeof value === "string";

export function choicesOf(field) {
  return field.kind === "boolean" ? [["true", t("yes")], ["false", t("no")]] : field.choices;
}

function choice(field, value, store, attributes) {
  const written = field.kind === "boolean" ? (TRUTHS[value?.toLowerCase()] ?? value) : value;
  const unsaid = ["", field.default ? `(${field.default})` : ""];
  const control = select([unsaid, ...choicesOf(field)], isBlank(value) ? "" : written, (own) => {
    control.classList.toggle("unsaid", !own);
    store(own || null);
  }, { ...attributes, class: isBlank(value) ? "unsaid" : null });
  return control;
}

function amount(field, value, store, attributes) {
  const [shown, written] = field.kind === "numbers" ? [shownAmounts, writtenAmounts] : [shownAmount, writtenAmount];
  const unit = h("span", { class: "unit", "aria-hidden": "true" }, field.unit?.name);
  const input = h("input", { ...attributes, type: "text", value: shown(value, field.unit), placeholder: field.default });
  const showUnit = () => (unit.hidden = Boolean(input.value) && !input.value.split(/;|,\s/).some(isBare));
  input.addEventListener("input", () => {
    showUnit();
    store(written(input.value, field.unit), { is_typing: true });
  });
  showUnit();
  return h("span", { class: "amount" }, input, unit);
}

// `store` takes the new value, or null for none.
export function control(field, keys, value, store, name = field.label) {
  const attributes = {
    "data-path": pathOf(keys), "data-field": fieldOf(keys), "data-focus": pathOf(keys),
    "aria-label": [name, field.unit?.name].filter(Boolean).join(", "), title: field.label, autocomplete: "off", spellcheck: "false",
  };
  const isAmount = ["number", "count", "numbers"].includes(field.kind);
  if (isAmount && (isText(value) || (field.kind === "numbers" && Array.isArray(value) && value.every(isText)))) {
    return amount(field, value, store, attributes);
  }
  if (isText(value) && choicesOf(field) && field.kind !== "choices") return choice(field, value, store, attributes);
  if (field.key === "elements" && Array.isArray(value) && value.every(isText)) return control(field, keys, value.join(", "), store, name);
  const is_yaml = field.kind !== "text" || !isText(value);
  const oninput = (event) => store(event.target.value.trim() || null, { is_typing: true, is_yaml });
  return h("input", { ...attributes, type: "text", class: is_yaml ? "code" : null, value: isBlank(value) ? "" : flow(value), oninput });
}

export function checkboxes(field, keys, value, store) {
  const chosen = new Set([value ?? []].flat());
  const choices = [...field.choices, ...[...chosen].filter((own) => !field.choices.some(([key]) => key === own)).map((own) => [own, flow(own)])];
  return h("div", { class: "checkboxes" }, choices.map(([own, text]) => {
    const onchange = (event) => {
      chosen[event.target.checked ? "add" : "delete"](own);
      store(chosen.size ? [...chosen] : null);
    };
    return h("label", {}, h("input", { type: "checkbox", checked: chosen.has(own), onchange, "data-field": fieldOf(keys) }), text);
  }));
}

// The fields of a group or of a list's items, with a plain one for each key that no pack declares.
export function withUndeclared(fields, keys) {
  const undeclared = [...new Set(keys)].filter((key) => !fields.some((field) => field.key === key));
  return [...fields, ...undeclared.map((key) => ({ key, label: key, kind: "raw" }))];
}

export function adder(fields, text, onchoose, focus) {
  if (!fields.length) return null;
  const option = (field) => h("option", { value: field.key }, `${field.key} – ${field.label.length > 70 ? `${field.label.slice(0, 69)}…` : field.label}`);
  const sorted = fields.length > 15 ? fields.toSorted((a, b) => a.key.localeCompare(b.key)) : fields;
  const rare = sorted.filter((field) => field.rare);
  // A closed list changes with every arrow key or letter, so from the keyboard the choice waits for Enter.
  let isBrowsing = false;
  const choose = (event) => event.target.value && onchoose(event.target.value);
  const onkeydown = (event) => {
    isBrowsing = event.key.length === 1 || /^(Arrow|Page|Home|End)/.test(event.key);
    if (event.key === "Enter" && event.target.value) {
      event.preventDefault();
      choose(event);
    }
  };
  const listeners = { onkeydown, onkeyup: () => (isBrowsing = false), onchange: (event) => isBrowsing || choose(event) };
  return h("select", { class: "adder", "aria-label": text, "data-focus": `add ${focus}`, ...listeners },
    h("option", { value: "" }, `+ ${text}`), sorted.filter((field) => !field.rare).map(option),
    rare.length > 0 && h("optgroup", { label: t("Not read by this code") }, rare.map(option)));
}
