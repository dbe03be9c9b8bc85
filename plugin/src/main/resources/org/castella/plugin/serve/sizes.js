// The dialog that sizes the selected member. Nothing changes until the user takes the result.
import { $, button, el } from "./dom.js";
import { adopt } from "./editor.js";
import { ask } from "./server.js";

export async function size(session, redraw) {
  const found = el("div", { role: "status" }, `Searching for the lightest ${session.member} …`);
  const close = button("Close", () => dialog.close());
  const dialog = el("dialog", { "aria-label": "Sizing", onclose: () => dialog.remove() }, found, el("p", { class: "buttons" }, close));
  $("body").append(dialog);
  dialog.showModal();
  try {
    await session.settled();
    const answer = await ask("GET", `sizes?name=${encodeURIComponent(session.member)}`);
    found.innerHTML = answer.html;
    if (!answer.best) return;
    const use = button(`Use ${answer.section}`, () => {
      dialog.close();
      for (const part of [answer.best, ...answer.others]) adopt(session, part);
      redraw();
    }, { class: "primary" });
    close.after(use);
    use.focus();
  } catch (error) {
    found.textContent = error.message;
  }
}
