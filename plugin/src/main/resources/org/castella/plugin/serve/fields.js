// Fields that are bound to keys of the project file. Values stay as typed: the server alone reads numbers and units.
import { el } from "./dom.js";

export const isForm = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** In a project file a lone item stands for a list of one. */
export const listOf = (value) => (value === undefined || value === "" ? [] : [value].flat());

const isEmpty = (value) => value === undefined || value === "" || (typeof value === "object" && !Object.keys(value).length);

/** A place in the project: its key path as errors name it, and how to read and write it. */
export class Slot {
  constructor(path, get, set) {
    Object.assign(this, { path, get, set });
  }

  /** The value under a key. A form that is left with no keys is dropped. */
  key(name) {
    const form = () => (isForm(this.get()) ? this.get() : {});
    return new Slot(this.path ? `${this.path}.${name}` : name, () => form()[name], (value) => {
      const changed = { ...form(), [name]: value };
      if (isEmpty(value)) delete changed[name];
      this.set(changed);
    });
  }

  item(index) {
    return new Slot(`${this.path}[${index}]`, () => listOf(this.get())[index], (value) =>
      this.set(listOf(this.get()).map((old, i) => (i === index ? value : old))));
  }

  items() {
    return listOf(this.get()).map((_, index) => this.item(index));
  }

  /** Reads as the given value until something is written. */
  or(inherited) {
    return new Slot(this.path, () => this.get() ?? inherited(), this.set);
  }

  /** Keeps only these keys. */
  only(...names) {
    this.set(Object.fromEntries(Object.entries(this.get() ?? {}).filter(([name]) => names.includes(name))));
  }
}

export function summary(value) {
  if (Array.isArray(value)) return value.map(summary).join(", ");
  return isForm(value) ? Object.entries(value).map(([key, item]) => `${key} ${summary(item)}`).join(", ") : (value ?? "");
}

function labelled(slot, label, control, { unit, span = 1, hint }) {
  control.dataset.focus = slot.path;
  return el("label", { class: `field span${span}`, "data-path": slot.path, title: hint },
    el("span", {}, label, unit && el("small", {}, ` ${unit}`)), control);
}

/** A comma before one or two digits is a decimal comma; any other parts two values. */
const split = (typed) => typed.split(/;|,(?!\d{1,2}(?!\d))|\s+(?=-?\d)/).map((part) => part.trim()).filter((part) => part);

export function text(slot, label, options = {}) {
  const input = el("input", { type: "text", spellcheck: "false", placeholder: options.placeholder, list: options.suggest });
  input.value = summary(slot.get());
  input.addEventListener("input", () => {
    const parts = options.many ? split(input.value) : [input.value.trim()];
    (options.write ?? slot.set)(parts.length === 1 ? parts[0] : parts);
  });
  if (options.step) input.addEventListener("keydown", (event) => nudge(event, options.step));
  return labelled(slot, label, input, options);
}

export function length(slot, label, options = {}) {
  return text(slot, label, { unit: "mm", step: 10, ...options });
}

/** The up and down arrows step a bare number. */
function nudge(event, step) {
  const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
  if (!direction || !/^-?\d+(\.\d+)?$/.test(event.target.value)) return;
  event.preventDefault();
  event.target.value = String(Number((Number(event.target.value) + direction * step).toFixed(6)));
  event.target.dispatchEvent(new Event("input"));
}

/** Choices are {value: label}. A value that is none of them is offered too, so that it is seen. */
export function choice(slot, label, choices, options = {}) {
  const current = options.value ?? summary(slot.get());
  const known = Object.keys(choices).find((value) => value.toLowerCase() === current.toLowerCase());
  const offered = known === undefined ? { [current]: current, ...choices } : choices;
  const select = el("select", {}, Object.entries(offered).map(([value, words]) => el("option", { value }, words)));
  select.value = known ?? current;
  select.addEventListener("change", () => (options.write ?? slot.set)(select.value));
  const field = labelled(slot, label, select, options);
  if (options.value !== undefined) select.dataset.focus = `${slot.path} kind`;
  return field;
}

export const words = (...values) => Object.fromEntries(values.map((value) => [value, value]));

export const grid = (...fields) => el("div", { class: "grid" }, fields);

export function group(slot, title, ...content) {
  return el("fieldset", { "data-path": slot?.path }, el("legend", {}, title), content);
}

/** Puts each error at the field with its key path, or else at the nearest that holds that key. */
export function showErrors(form, errors) {
  form.querySelectorAll(".fault").forEach((old) => old.remove());
  form.querySelectorAll("[aria-invalid]").forEach((control) => {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
  });
  errors.forEach((error, index) => {
    const holder = holderOf(form, error.path);
    if (!holder) return;
    const message = el("p", { class: "fault", id: `fault${index}` }, error.message);
    const control = holder.matches("label") && holder.querySelector("input, select");
    if (control) {
      control.setAttribute("aria-invalid", "true");
      control.setAttribute("aria-describedby", message.id);
      holder.parentElement.after(message);
    } else {
      holder.append(message);
    }
    message.closest("details")?.setAttribute("open", "");
  });
}

export function holderOf(form, path) {
  // An index is left out of a path where the file has a lone item in place of a list.
  const bare = (keys) => keys.replaceAll("[0]", "");
  const holds = (keys) => keys && (bare(path) === bare(keys) || path.startsWith(`${keys}.`) || path.startsWith(`${keys}[`));
  return [...form.querySelectorAll("[data-path]")].filter((element) => holds(element.dataset.path))
    .reduce((best, next) => (!best || next.dataset.path.length >= best.dataset.path.length ? next : best), undefined);
}
