// The report reads and prints without this script, which adds the tools and unpacks the members of a large model.
"use strict";

const sections = document.getElementById("sections");
const workings = document.getElementById("workings");
const find = document.getElementById("find");

async function unpacked(pack) {
  const bytes = Uint8Array.from(atob(pack.content.textContent), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const holder = document.createElement("template");
  holder.innerHTML = await new Response(stream).text();
  return [...holder.content.children];
}

function setWorkings(root) {
  for (const row of root.querySelectorAll("details")) {
    row.dataset.usual ??= row.open;
    row.open = workings.checked || row.dataset.usual === "true";
  }
}

async function showAddressed() {
  const anchor = location.hash.slice(1);
  if (!/^m\d+$/.test(anchor) || document.getElementById(anchor)) return;
  const pack = document.querySelector(`template[data-members~="${anchor}"]`);
  if (!pack) return;
  const member = (await unpacked(pack)).find((section) => section.id === anchor);
  if (document.getElementById(anchor)) return;
  setWorkings(member);
  sections.append(member);
  member.scrollIntoView();
}

async function showAll(event) {
  event.target.disabled = true;
  for (const pack of document.querySelectorAll("template[data-members]")) {
    for (const member of await unpacked(pack)) {
      document.getElementById(member.id)?.remove();
      setWorkings(member);
      sections.append(member);
    }
  }
  // In the list's order, which keeps the members of a run together.
  for (const link of document.querySelectorAll("#members tbody a")) sections.append(document.getElementById(link.hash.slice(1)));
  document.getElementById("packed").remove();
  event.target.remove();
}

function filter() {
  const wanted = find.value.trim().toLowerCase();
  for (const row of document.querySelectorAll("#members tbody tr:not(.parts)")) {
    const run = row.matches(".leads") ? [row, row.nextElementSibling] : [row];
    const found = run.some((line) => line.textContent.toLowerCase().includes(wanted));
    run.forEach((line) => line.classList.toggle("filtered", !found));
  }
}

document.querySelector(".tools").hidden = false;
if (find) find.hidden = false;
find?.addEventListener("input", filter);
workings.addEventListener("change", () => setWorkings(document));
document.getElementById("unpack")?.addEventListener("click", showAll);
document.getElementById("print").addEventListener("click", () => print());
addEventListener("hashchange", showAddressed);
showAddressed();
