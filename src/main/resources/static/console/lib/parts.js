// Small pieces that several views share.

import { h, patch } from "./dom.js";
import { messageOf } from "./http.js";
import { sleep, untilVisible } from "./timers.js";

/** @typedef {import("./dom.js").Child} Child */

/** A name from a file or a feed, set apart so that right-to-left text does not reorder its neighbours. */
export const name = (/** @type {string} */ text) => h("bdi", {}, text);

/** @param {string} href @param {string} text */
export const back = (href, text) => h("a", { href, class: "back" }, text);

/** The heading that takes the focus when its view opens. @param {Child[]} text */
export const title = (...text) => h("h1", { tabindex: -1 }, ...text);

/** @param {string} tone @param {string} text */
export const badge = (tone, text) => h("span", `badge ${tone}`, text);

/** @param {Child[]} text */
export const note = (...text) => h("p", "note", ...text);

/** @param {Child[]} text */
export const warning = (...text) => h("p", { class: "warning", role: "alert" }, ...text);

/** Large numbers over their labels. @param {[label: string, value: Child][]} pairs */
export function figures(pairs) {
  return h(
    "dl",
    "figures",
    pairs.map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", {}, value))),
  );
}

/** Labels beside values; those without a value are left out. @param {[label: string, value: Child][]} pairs */
export function facts(pairs) {
  const known = pairs.filter(([, value]) => value);
  return h(
    "dl",
    "facts",
    known.map(([label, value]) => h("div", { "data-key": label }, h("dt", {}, label), h("dd", {}, value))),
  );
}

/**
 * @template T
 * @param {T[]} rows
 * @param {(row: T, index: number) => string | number} keyOf
 * @param {[heading: string, cell: (row: T) => Child, style?: string][]} columns
 */
export function table(rows, keyOf, columns) {
  const headings = columns.map(([heading, , style]) => h("th", { scope: "col", class: style }, heading));
  const body = rows.map((row, index) =>
    h(
      "tr",
      { "data-key": keyOf(row, index) },
      columns.map(([, cell, style]) => h("td", { class: style }, cell(row))),
    ),
  );
  return h("div", "table", h("table", {}, h("thead", {}, h("tr", {}, headings)), h("tbody", {}, body)));
}

/** @param {string} label @param {HTMLElement} control @param {string} [hint] */
export function field(label, control, hint) {
  return h("label", "field", h("span", {}, label), control, hint && h("small", {}, hint));
}

/** @param {string} label @param {HTMLInputElement} box @param {string} [hint] */
export function checkField(label, box, hint) {
  return h("label", "check", box, h("span", {}, label, hint && h("small", {}, hint)));
}

/** @type {WeakSet<EventTarget>} */
const busy = new WeakSet();

/** A handler that ignores a second click while it works, and shows its failure. @param {() => unknown} work */
export function action(work) {
  return async (/** @type {Event} */ event) => {
    event.preventDefault();
    const source = event.currentTarget;
    if (!source || busy.has(source)) return;
    busy.add(source);
    try {
      await work();
    } catch (failure) {
      toast(messageOf(failure), "failed");
    } finally {
      busy.delete(source);
    }
  };
}

/** @param {string} label @param {() => unknown} work @param {string} [style] */
export function button(label, work, style = "") {
  return h("button", { type: "button", class: `button ${style}`, onclick: action(work) }, label);
}

export const toasts = h("div", { class: "toasts", role: "status" });

/** @param {string} text @param {"done" | "failed"} [kind] */
export function toast(text, kind = "done") {
  const message = h("p", kind, text);
  toasts.replaceChildren(message);
  setTimeout(() => message.remove(), kind === "failed" ? 10_000 : 4000);
}

/** @param {string} question @param {string} consequence @param {string} verb @returns {Promise<boolean>} */
export function confirmed(question, consequence, verb) {
  const dialog = h("dialog", { "aria-label": question }, h("h2", {}, question), h("p", {}, consequence));
  const no = button("Go back", () => dialog.close());
  const yes = button(verb, () => dialog.close("yes"), "danger");
  dialog.append(h("div", "actions", no, yes));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
  });
}

/**
 * Runs `load` now and then until the signal aborts. The result shows the failure of the last run, if it failed.
 *
 * @param {AbortSignal} signal @param {number} millis @param {() => Promise<unknown>} load
 */
export function polling(signal, millis, load) {
  const trouble = h("div");
  (async () => {
    while (!signal.aborted) {
      await load().then(
        () => patch(trouble),
        (failure) => patch(trouble, warning(messageOf(failure))),
      );
      await sleep(millis, signal);
      await untilVisible();
    }
  })();
  return trouble;
}
