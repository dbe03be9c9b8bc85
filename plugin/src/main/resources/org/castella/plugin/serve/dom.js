// Makes elements. Text goes in as text, never as HTML.

export const $ = (selector) => document.querySelector(selector);

export function el(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [key, value] of Object.entries(properties)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(key, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter((child) => child));
  return element;
}

export function button(text, onclick, properties = {}) {
  return el("button", { type: "button", onclick, ...properties }, text);
}

export function badge(status) {
  return el("span", { class: `status ${status}` }, status === "unchecked" ? "not checked" : status);
}

/** Runs a change that remakes elements, and gives the focus back to the one with the same data-focus. */
export function keepingFocus(change) {
  const key = document.activeElement?.dataset?.focus;
  change();
  if (key && document.activeElement?.dataset?.focus !== key) focusOn(key);
}

export function focusOn(key) {
  document.querySelector(`[data-focus="${CSS.escape(key)}"]`)?.focus();
}
