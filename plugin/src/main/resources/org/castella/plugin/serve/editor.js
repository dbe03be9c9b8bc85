// What the form can do to the project's members.
import { isForm, listOf, Slot, summary } from "./fields.js";

const COPIED = ["section", "steel", "bottomSteel", "openings", "stiffeners", "restraints", "deflectionLimit"];
const SIZED = ["section", "openings", "stiffeners"];

export const nameOf = (entry) => summary(isForm(entry) ? entry.name : "").trim();

export const entries = (session) => listOf(session.root.key("members").get());

/** A member's entry, which is made at its first edit. */
export function entryOf(session, name = () => session.member) {
  const members = session.root.key("members");
  const index = () => entries(session).findIndex((entry) => nameOf(entry) === name());
  const path = `members[${index() < 0 ? entries(session).length : index()}]`;
  return new Slot(path, () => entries(session)[index()] ?? { name: name() }, (entry) =>
    members.set(index() < 0 ? [...entries(session), entry] : entries(session).map((old, i) => (i === index() ? entry : old))));
}

/** Gives the reason why not, if it cannot be done. */
export function rename(session, name, detail, taken) {
  if (!name) return "A member needs a name.";
  if (name === session.member) return "";
  if (taken.includes(name)) return `Another member is named ${name}.`;
  const entry = entryOf(session);
  const standsAlone = entry.key("bars").get() !== undefined || entry.key("loads").get() !== undefined;
  // Under another name it would be parted from what another file says of it, its openings among that.
  if (detail?.found.openings || (!standsAlone && (!detail?.framed || detail.found.bars))) return "An imported file knows it by this name, so it is renamed there.";
  entry.set({ ...entry.get(), name, ...(!standsAlone && { bars: [session.member] }) });
  session.select(name);
  return "";
}

export function copy(session, detail, names) {
  const own = entryOf(session);
  // Its entry is made first, so that it takes the place by which the form's fields know it.
  own.set(own.get());
  const { openings, stiffeners, restraints, deflectionLimit } = detail?.found ?? {};
  const source = { openings, stiffeners, restraints, deflectionLimit, ...own.get() };
  for (const name of names) {
    const target = entryOf(session, () => name);
    for (const key of COPIED) target.key(key).set(source[key]);
  }
}

export function adopt(session, sized) {
  for (const key of SIZED) entryOf(session, () => nameOf(sized)).key(key).set(sized[key]);
}

export function forget(session) {
  session.root.key("members").set(entries(session).filter((entry) => nameOf(entry) !== session.member));
}

/** A free-standing beam to start from. */
export function addBeam(session, taken) {
  let number = 1;
  while (taken.includes(`B${number}`)) number++;
  const name = `B${number}`;
  entryOf(session, () => name).set({
    name, span: "9000", section: { parent: "IPE 400" }, steel: "S355",
    openings: [{ shape: "circular", height: "360", spacing: "520" }],
    restraints: { top: "continuous" }, deflectionLimit: "250",
    loads: [{ case: "G", selfWeight: "true" }, { case: "G", uniform: "10" }, { case: "Q", uniform: "8" }],
  });
  return name;
}
