import { call, json } from "../lib/api.js";
import { h, patch } from "../lib/dom.js";
import { counted } from "../lib/format.js";
import { messageOf } from "../lib/http.js";
import { button, name, note, title, toast, warning } from "../lib/parts.js";
import { importChoices } from "./import-choices.js";
import { describeFile, preview } from "./import-preview.js";

/** @import { ImportAnswer } from "./import-preview.js" */

const MOST_MEGABYTES = 16;

/** A file dropped on another view, on its way to this one. @type {File | undefined} */
let dropped;
const drops = new EventTarget();

/** Lets a file be dropped on any view. Left to itself, the browser would open it in place of the console. */
export function acceptDrops() {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const files = event.dataTransfer?.files;
    if (!files?.length) return;
    event.preventDefault();
    if (files.length > 1) return toast("Drop one file at a time.", "failed");
    dropped = files[0];
    location.hash = "#/import";
    drops.dispatchEvent(new Event("drop"));
  });
}

/** @param {import("../routes.js").Context} context */
export function importPage({ signal, map }) {
  const body = h("div");
  const chooser = h("input", { type: "file", hidden: true });
  const dropZone = h(
    "div",
    "drop",
    h("p", {}, h("strong", {}, "Drop a file here"), h("small", {}, "CSV, Excel, GeoJSON, DATEX II, ParkAPI or FIWARE")),
    button("Choose a file", () => chooser.click()),
    chooser,
  );

  /** @param {File | undefined} file */
  async function open(file) {
    dropped = undefined;
    if (!file) return;
    // The server would cut the upload short, which a browser reports only as a lost connection.
    if (file.size > MOST_MEGABYTES * 2 ** 20)
      return body.replaceChildren(warning(name(file.name), ` is over the limit of ${MOST_MEGABYTES} MB.`));
    // A copy, so that what is imported is what was previewed, even if the file is saved again in between.
    const bytes = await file.arrayBuffer().catch(() => null);
    if (!bytes) return body.replaceChildren(warning(name(file.name), " cannot be read. Is it a folder?"));
    dropZone.classList.add("used");
    body.replaceChildren(
      review(new File([bytes], file.name), signal, (answer) => {
        toast(`Imported ${counted(answer.imported, "zone")}.`);
        map.showCity();
        if (!signal.aborted) location.hash = "#/zones";
      }),
    );
  }
  chooser.onchange = () => {
    open(chooser.files?.[0]);
    // Or choosing the same file again, once it is mended, would do nothing.
    chooser.value = "";
  };
  drops.addEventListener("drop", () => open(dropped), { signal });
  open(dropped);

  return h(
    "div",
    {},
    h("header", {}, title("Import car parks")),
    note("Nothing changes until you confirm the preview. Importing a file again updates its zones."),
    dropZone,
    body,
    h("section", "card", h("h2", {}, "Export"), h("div", "actions", exportButtons())),
  );
}

/** @param {File} file @param {AbortSignal} signal @param {(answer: ImportAnswer) => void} onImported */
function review(file, signal, onImported) {
  const head = h("header");
  const result = h("div");
  const choices = importChoices(refresh);
  let latest = 0;

  /** @param {boolean} dryRun @returns {Promise<ImportAnswer>} */
  function upload(dryRun) {
    const body = new FormData();
    body.set("file", file);
    Object.entries({ ...choices.parameters(), dryRun: String(dryRun) }).forEach(([key, value]) => body.set(key, value));
    // Leaving the page drops a preview, but not an import.
    return json("/zones/import", { method: "POST", body, signal: dryRun ? signal : undefined });
  }

  /** @param {string} text @param {ImportAnswer} [answer] */
  function showHead(text, answer) {
    const ready = answer && answer.missing.length === 0 && answer.imported + answer.disabled.length > 0;
    const confirm = async () => onImported(await upload(false));
    patch(
      head,
      h("h2", {}, name(file.name)),
      h("small", {}, text),
      ready && button(`Import ${counted(answer.imported, "zone")}`, confirm, "primary apart"),
    );
  }

  async function refresh() {
    const mine = ++latest;
    showHead("Reading…");
    try {
      const answer = await upload(true);
      if (mine !== latest) return;
      showHead(describeFile(answer.file), answer);
      choices.show(answer);
      patch(result, preview(answer));
    } catch (failure) {
      if (mine !== latest) return;
      showHead("");
      patch(result, warning(messageOf(failure)));
    }
  }

  refresh();
  return h("section", "card", head, h("div", "review", choices.element, result));
}

function exportButtons() {
  const files = {
    "zones.csv": "Zones as CSV",
    "zones.geojson": "Zones as GeoJSON",
    "assignments.csv": "Assignments",
    "steps.csv": "Steps",
  };
  // A plain link could carry the key only in its address.
  const download = async (/** @type {string} */ file) => {
    const href = URL.createObjectURL(await (await call(`/export/${file}`)).blob());
    h("a", { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };
  return Object.entries(files).map(([file, label]) => button(label, () => download(file)));
}
