import { h } from "../lib/dom.js";
import { note, title } from "../lib/parts.js";

/** How to begin, on a server that has no zones. */
export function welcome() {
  /** @param {string} heading @param {string} text @param {HTMLElement[]} links */
  const step = (heading, text, ...links) =>
    h("li", {}, h("h2", {}, heading), h("p", {}, text), h("div", "actions", links));
  /** @param {string} href @param {string} text */
  const link = (href, text, style = "") => h("a", { href, class: `button ${style}` }, text);
  return h(
    "div",
    "sheet welcome",
    title("Set up your city"),
    h(
      "ol",
      {},
      step(
        "Add the car parks",
        "Drop a spreadsheet, CSV or GeoJSON file anywhere on this page. You see a preview before anything changes.",
        link("#/import", "Import a file", "primary"),
        link("#/edit", "Add one by hand"),
      ),
      step(
        "Connect their counts",
        "Give each parking system a key to report its free spaces. For a car park without a counter, ParkMatch can keep the count itself.",
        link("#/keys", "Create a key"),
      ),
      step(
        "Send the first driver",
        "Try it on the map, then give navigation apps keys of their own.",
        link("#/drive", "Ask for a place"),
      ),
    ),
    note("To look round a busy city first, run ", h("code", {}, "java -jar parkmatch.jar demo"), "."),
  );
}
