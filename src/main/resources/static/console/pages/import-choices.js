// What the operator can say about a file: which column is what, and what to assume where it is silent.

import { h, patch } from "../lib/dom.js";
import { checkField, field } from "../lib/parts.js";

/** @import { ImportAnswer } from "./import-preview.js" */

/** @type {Partial<Record<string, string>>} */
const LABELS = {
  id: "Id",
  lat: "Latitude",
  lon: "Longitude",
  position: "Position in one column",
  ratePerHour: "Price an hour",
  price30min: "Price of 30 min",
  fee: "Charges a fee",
  maxStayMinutes: "Longest stay",
  maxHeightMeters: "Height limit",
  unmonitored: "Has no counter",
  staleAfterMinutes: "Stale after",
};
const ALWAYS_SHOWN = ["id", "name", "lat", "lon", "capacity", "ratePerHour"];

/** "openingHours" gives "Opening hours", and "price2h" gives "Price of 2 h". @param {string} key */
function labelOf(key) {
  const words = key
    .replace(/^price(\d+)h$/, "price of $1 h")
    .replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return LABELS[key] ?? words.charAt(0).toUpperCase() + words.slice(1);
}

/** @param {() => void} onChange */
export function importChoices(onChange) {
  /** Only the operator's own choices; the server recognises the other columns. @type {Record<string, string | null>} */
  const chosen = {};
  const columns = h("div");
  const input = (/** @type {import("../lib/dom.js").Attributes} */ attributes) =>
    h("input", { ...attributes, onchange: onChange });
  const defaults = {
    capacity: input({ type: "number", min: 0 }),
    ratePerHour: input({ type: "number", min: 0, step: "any" }),
    currency: input({ maxlength: 3 }),
  };
  const unmonitored = input({ type: "checkbox" });
  const source = input({ maxlength: 128 });
  const encoding = input({ placeholder: "Detected" });

  /** @param {string} key @param {ImportAnswer} answer */
  function columnChoice(key, answer) {
    const current = answer.mapping[key] ?? "";
    const select = h(
      "select",
      { name: key },
      h("option", { value: "" }, "No column"),
      answer.file.columns.map(({ name }) => h("option", { value: name, selected: name === current }, name)),
    );
    select.onchange = () => {
      chosen[key] = select.value || null;
      onChange();
    };
    const examples = answer.file.columns.find((column) => column.name === current)?.examples;
    return field(labelOf(key), select, examples?.slice(0, 3).join(" · "));
  }

  return {
    element: h(
      "div",
      "choices",
      h("h3", {}, "Where the file does not say"),
      h(
        "div",
        "trio",
        Object.entries(defaults).map(([key, control]) => field(labelOf(key), control)),
      ),
      checkField(
        "These car parks have no counters",
        unmonitored,
        "ParkMatch counts the cars that it sends. Otherwise a zone is offered once it reports.",
      ),
      columns,
      h(
        "details",
        {},
        h("summary", {}, "Feed and encoding"),
        field("Feed name", source, "The feed that will report on this file's ids."),
        field("Text encoding", encoding, "If accents come out wrong: windows-1250, for one."),
      ),
    ),

    /** @param {ImportAnswer} answer */
    show(answer) {
      if (answer.file.columns.length === 0) return patch(columns);
      const isProminent = (/** @type {string} */ key) =>
        ALWAYS_SHOWN.includes(key) || key in answer.mapping || key in chosen;
      const choicesOf = (/** @type {string[]} */ keys) =>
        h(
          "div",
          "pair",
          keys.map((key) => columnChoice(key, answer)),
        );
      // Built anew, since a select that was touched no longer follows its options' attributes.
      const focused = columns.querySelector("select:focus")?.getAttribute("name");
      const open = columns.querySelector("details")?.open;
      columns.replaceChildren(
        h("h3", {}, "Columns"),
        choicesOf(answer.fields.filter(isProminent)),
        h(
          "details",
          { open },
          h("summary", {}, "Other fields"),
          choicesOf(answer.fields.filter((key) => !isProminent(key))),
        ),
      );
      [...columns.querySelectorAll("select")].find((select) => select.name === focused)?.focus();
    },

    parameters() {
      const given = Object.entries(defaults).filter(([, control]) => control.value.trim());
      return {
        mapping: JSON.stringify(chosen),
        defaults: JSON.stringify({
          ...Object.fromEntries(
            given.map(([key, control]) => [
              key,
              control.type === "number" ? control.valueAsNumber : control.value.trim().toUpperCase(),
            ]),
          ),
          ...(unmonitored.checked ? { unmonitored: true } : {}),
        }),
        source: source.value.trim(),
        encoding: encoding.value.trim(),
      };
    },
  };
}
