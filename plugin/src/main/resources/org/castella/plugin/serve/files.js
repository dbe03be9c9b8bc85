// The page's top bar: files coming in, and downloads going out.
import { $, button, el } from "./dom.js";
import { ask, request } from "./server.js";

export function wireFiles(session, choices, { warn, busy }) {
  const hasEdits = () => Object.keys(session.state.project).length > 0;

  async function change(work) {
    warn("");
    await session.settled();
    busy(true);
    try {
      await work();
    } catch (error) {
      warn(error.message);
    }
    await ask("GET", "project").then((state) => session.open(state), (error) => warn(error.message));
    busy(false);
  }

  function upload(files) {
    const isProject = (file) => /\.(ya?ml|json)$/i.test(file.name) && !session.state.awaited.includes(file.name);
    if (files.some(isProject) && hasEdits() && !confirm("Replace the present project, and its edits, with this project file?")) return;
    change(async () => {
      const refused = [];
      for (const file of files.filter((one) => !one.name.startsWith("~$") && !one.name.startsWith("."))) {
        if (file.size > choices.mostBytes) refused.push(`${file.name} is over the page's ${choices.mostBytes >> 20} MB. The command castella check takes more.`);
        else await ask("PUT", `files/${encodeURIComponent(file.name)}`, file).catch((error) => refused.push(error.message));
      }
      warn(refused.join("\n"));
    });
  }

  async function download(name) {
    $("#downloads").open = false;
    $("#downloads summary").focus();
    busy(true);
    try {
      await session.settled();
      if (session.unsent) throw new Error("The last edit has not reached Castella, so nothing was downloaded.");
      const address = URL.createObjectURL(await (await request("GET", `downloads/${encodeURIComponent(name)}`)).blob());
      el("a", { href: address, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(address), 60_000);
    } catch (error) {
      warn(error.message);
    }
    busy(false);
  }

  document.querySelectorAll(".choose").forEach((one) => one.addEventListener("click", () => $("#chooser").click()));
  $("#chooser").addEventListener("change", (event) => {
    upload([...event.target.files]);
    event.target.value = "";
  });
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  addEventListener("dragleave", (event) => event.relatedTarget || document.body.classList.remove("dragging"));
  addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    document.body.classList.remove("dragging");
    const dropped = [...event.dataTransfer.files];
    const folders = [...event.dataTransfer.items].some((item) => item.webkitGetAsEntry?.()?.isDirectory);
    if (folders) warn("Drop the files themselves, not their folder.");
    else upload(dropped);
  });
  $("#clear").addEventListener("click", () => {
    if (!hasEdits() || confirm("Drop the files and every edit?")) change(() => ask("DELETE", "project"));
  });
  $("#examples").append(...choices.examples.map((name) => button(name, () => change(() => ask("PUT", `example/${name}`)), { class: "link" })));
  addEventListener("click", (event) => event.target.closest("#downloads") || ($("#downloads").open = false));
  addEventListener("keydown", (event) => event.key === "Escape" && ($("#downloads").open = false));

  return {
    showFiles() {
      const chip = (name, style) => el("li", { class: style }, el("span", {}, name, style && " (missing)"),
        button("×", () => change(() => ask("DELETE", `files/${encodeURIComponent(name)}`)), { "aria-label": `Remove ${name}`, title: "Remove", "data-focus": `file ${name}` }));
      const own = Object.keys(session.state.project).length ? el("li", { class: "project" }, session.state.projectName) : "";
      $("#files").replaceChildren(own,...session.state.files.map((name) => chip(name, "")), ...session.state.awaited.map((name) => chip(name, "missing")));
    },
    showDownloads(offers) {
      const list = $("#downloads ul");
      if (list.dataset.offers === JSON.stringify(offers)) return;
      list.dataset.offers = JSON.stringify(offers);
      const titles = [...new Set(offers.map((offer) => offer.title))];
      list.replaceChildren(...titles.map((title) => el("li", {}, el("small", {}, title),
        offers.filter((offer) => offer.title === title).map((offer) => button(offer.label, () => download(offer.name), { class: "link", "aria-label": `${title}: ${offer.label}` })))));
    },
  };
}
