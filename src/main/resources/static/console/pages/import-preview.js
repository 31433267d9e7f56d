// What importing a file would do.

import { h } from "../lib/dom.js";
import { count, counted, NONE } from "../lib/format.js";
import { figures, name, note, table, warning } from "../lib/parts.js";
import { priceOf } from "../lib/words.js";

/**
 * @typedef {object} ImportAnswer
 * @property {number} rows
 * @property {number} imported
 * @property {number} created
 * @property {string[]} disabled
 * @property {{line: number | null, id: string | null, name: string | null, cause: string}[]} skipped
 * @property {{text: string, rows: number | null}[]} assumptions
 * @property {import("../lib/types.js").ZoneFields[]} sample
 * @property {{format: string, encoding: string | null, sheet: string | null, columns: {name: string, examples: string[]}[]}} file
 * @property {Partial<Record<string, string>>} mapping
 * @property {string[]} missing
 * @property {string[]} fields
 */

const MOST_SKIPPED = 200;

/** @param {ImportAnswer["file"]} file */
export function describeFile({ format, encoding, sheet }) {
  return [format.replace("_", " "), encoding, sheet && `sheet ${sheet}`].filter(Boolean).join(" · ");
}

/** @param {ImportAnswer} answer */
export function preview(answer) {
  if (answer.missing.length > 0) return [answer.missing.map(lack), columnTable(answer)];
  return [
    figures([
      ["Rows", count(answer.rows)],
      ["New zones", count(answer.created)],
      ["Updated", count(answer.imported - answer.created)],
      ["Skipped", count(answer.skipped.length)],
    ]),
    answer.disabled.length > 0 &&
      warning(
        `${counted(answer.disabled.length, "zone")} will be closed, being no longer public: ${answer.disabled.join(", ")}.`,
      ),
    answer.sample.length > 0 && [
      h("h3", {}, answer.sample.length < answer.imported ? "The first zones" : "Zones"),
      sampleTable(answer),
    ],
    answer.assumptions.length > 0 && [
      h("h3", {}, "Assumed"),
      h(
        "ul",
        "bullets",
        answer.assumptions.map(({ text, rows }) => h("li", {}, text, rows !== null && ` (${counted(rows, "row")})`)),
      ),
    ],
    answer.skipped.length > 0 && skippedRows(answer),
  ];
}

/** @param {string} field */
function lack(field) {
  return warning(
    field === "capacity"
      ? "No column was recognised as the capacity. Choose one, or give a capacity for all."
      : "No position was recognised. Choose the columns for latitude and longitude, or one that holds both.",
  );
}

/** @param {ImportAnswer} answer */
function columnTable(answer) {
  return table(answer.file.columns, (_, index) => index, [
    ["Column in the file", (column) => name(column.name)],
    ["First values", (column) => name(column.examples.join(" · "))],
  ]);
}

/** @param {ImportAnswer} answer */
function sampleTable(answer) {
  return table(answer.sample, (zone) => zone.id, [
    ["Name", (zone) => [name(zone.name), h("small", {}, zone.id)]],
    ["Position", ({ location }) => `${location.lat.toFixed(4)}, ${location.lon.toFixed(4)}`],
    ["Price", priceOf],
    ["Capacity", (zone) => count(zone.capacity), "number"],
  ]);
}

/** @param {ImportAnswer} answer */
function skippedRows({ skipped }) {
  return h(
    "details",
    { open: skipped.length <= 10 },
    h("summary", {}, `Why ${counted(skipped.length, "row")} will be skipped`),
    table(skipped.slice(0, MOST_SKIPPED), (_, index) => index, [
      ["Line", (row) => row.line ?? NONE],
      ["Car park", (row) => name(row.name ?? row.id ?? NONE)],
      ["Cause", (row) => row.cause],
    ]),
    skipped.length > MOST_SKIPPED && note(`And ${count(skipped.length - MOST_SKIPPED)} more.`),
  );
}
