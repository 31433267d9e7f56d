import { city } from "../city.js";
import { call, json } from "../lib/api.js";
import { h, patch } from "../lib/dom.js";
import { date } from "../lib/format.js";
import { readAll } from "../lib/http.js";
import { action, button, confirmed, field, name, note, polling, table, title, toast } from "../lib/parts.js";

/** @typedef {{id: string, name: string, role: string, clientId: string, zoneIds?: string[], createdAt: string}} Key */

/** @type {Record<string, string>} */
const ROLES = { NAVIGATION: "Navigation app", PARKING: "Parking system", OPERATOR: "Operator" };

/** @param {import("../routes.js").Context} context */
export function keysPage({ signal }) {
  const made = h("div", { role: "status" });
  const list = h("section", "card");

  async function load() {
    /** @type {Key[]} */
    const keys = await readAll("/keys", (path) => json(path, { signal }));
    keys.sort((a, b) => Date.parse(b.createdAt) - Date.parse(a.createdAt));
    patch(
      list,
      keys.length === 0 ? note("No keys yet, apart from the server's own operator key.") : keyTable(keys, revoke),
    );
  }

  /** @param {Key} key */
  async function revoke(key) {
    if (
      await confirmed(
        `Revoke the key of ${key.name}?`,
        "It stops working at once, and cannot be brought back.",
        "Revoke key",
      )
    ) {
      await call(`/keys/${key.id}`, { method: "DELETE" });
      patch(made);
      toast(`The key of ${key.name} is revoked.`);
      await load();
    }
  }

  /** @param {object} wanted */
  async function create(wanted) {
    /** @type {Key & {key: string}} */
    const key = await json("/keys", { method: "POST", body: wanted });
    made.replaceChildren(shownOnce(key));
    await load();
  }

  return h(
    "div",
    {},
    h("header", {}, title("Keys")),
    note("Navigation apps ask for places, parking systems report counts, and operators may do everything."),
    keyForm(create),
    made,
    polling(signal, 15_000, load),
    list,
  );
}

/** @param {(wanted: object) => Promise<void>} create */
function keyForm(create) {
  const holder = h("input", { required: true, maxlength: 200, dir: "auto" });
  const role = h(
    "select",
    {},
    Object.entries(ROLES).map(([value, text]) => h("option", { value }, text)),
  );
  const zones = h("input", { placeholder: "All zones" });
  const client = h("input", { placeholder: "A new client", maxlength: 128 });
  const zonesField = field("Zone ids, with commas between", zones);
  const clientField = field("Client id, to replace a key", client);
  const showFields = () => {
    zonesField.hidden = role.value !== "PARKING";
    clientField.hidden = !zonesField.hidden;
  };
  role.onchange = showFields;
  showFields();

  const submit = async () => {
    const zoneIds = zonesField.hidden ? [] : zones.value.split(/[\s,;]+/).filter(Boolean);
    await create({
      name: holder.value.trim(),
      role: role.value,
      zoneIds: zoneIds.length > 0 ? zoneIds : null,
      clientId: (!clientField.hidden && client.value.trim()) || null,
    });
    holder.value = zones.value = client.value = "";
  };
  return h(
    "form",
    { class: "card inline", onsubmit: action(submit) },
    field("Whose key", holder),
    field("Role", role),
    zonesField,
    clientField,
    h("button", "button primary", "Create key"),
  );
}

/** @param {Key & {key: string}} key */
function shownOnce(key) {
  const secret = h("code", "secret", key.key);
  const copy = async () => {
    getSelection()?.selectAllChildren(secret);
    // Browsers offer the clipboard only over HTTPS and on localhost.
    await navigator.clipboard?.writeText(key.key);
    toast(navigator.clipboard ? "The key is copied." : "The key is selected; now copy it.");
  };
  return h(
    "section",
    "card notice",
    h("h2", {}, "The key for ", name(key.name)),
    h("p", {}, "Copy it now. It is not stored, and cannot be shown again."),
    h("div", "actions", secret, button("Copy", copy)),
  );
}

/** @param {Key[]} keys @param {(key: Key) => Promise<void>} revoke */
function keyTable(keys, revoke) {
  const zonesOf = (/** @type {Key} */ key) =>
    key.zoneIds?.map((id) => city.zones.get(id)?.name ?? `${id} (no such zone yet)`).join(", ") ?? "All zones";
  return table(keys, (key) => key.id, [
    ["Whose", (key) => h("strong", {}, name(key.name))],
    ["Role", (key) => [ROLES[key.role] ?? key.role, key.role === "PARKING" && h("small", {}, zonesOf(key))]],
    ["Client id", (key) => h("code", {}, key.clientId)],
    ["Created", (key) => date(key.createdAt)],
    ["", (key) => button("Revoke", () => revoke(key)), "number"],
  ]);
}
