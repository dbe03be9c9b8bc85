// The project as the user has typed it, and keeping the server up with it: one request at a time, the latest edit last.
import { Slot } from "./fields.js";
import { ask, CONFLICT } from "./server.js";

/** After this many milliseconds without an edit, the other members are checked too. */
const PAUSE = 250;

/** Kept across a reload of this tab. A new start of Castella has a new token, and so a new key. */
const KEY = import.meta.url;

export class Session {
  /** The listener hears of: opened(), checked(answer), surveyed(overview), waiting(), failed(error). */
  constructor(listener) {
    this.listener = listener;
    this.writer = crypto.randomUUID();
    this.member = "";
    this.unsent = false;
    this.running = undefined;
    this.root = new Slot("", () => this.state.project, (project) => {
      this.state.project = project;
      this.unsent = true;
      this.remember();
      this.update();
    });
  }

  /** Sends again an edit that a reload overtook. */
  async resume() {
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    this.member = kept.member ?? "";
    if (kept.project) {
      await ask("PUT", "project", JSON.stringify(kept)).catch((error) => this.listener.failed(error));
    }
    this.open(await ask("GET", "project"));
  }

  open(state) {
    this.state = state;
    this.unsent = false;
    this.remember();
    this.listener.opened();
    this.update();
  }

  select(member) {
    this.member = member;
    this.remember();
    this.update();
  }

  /** Resolves once the server has every edit. */
  async settled() {
    if (this.unsent) this.update();
    while (this.running) await this.running;
  }

  update() {
    this.wanted = true;
    clearTimeout(this.timer);
    this.listener.waiting();
    // The wait of one microtask lets the several writes of one click go as one edit.
    this.running ??= Promise.resolve().then(() => this.run());
  }

  async run() {
    try {
      while (this.wanted) {
        this.wanted = false;
        const member = this.member;
        const answer = this.unsent ? await this.send() : await ask("GET", `member?name=${encodeURIComponent(member)}`);
        if (answer.revision > this.state.revision) throw Object.assign(new Error(), { status: CONFLICT });
        if (member === this.member) this.listener.checked(answer, !this.wanted);
      }
      this.timer = setTimeout(() => this.survey(), this.member && this.surveyed !== undefined ? PAUSE : 0);
      this.running = undefined;
    } catch (error) {
      this.running = undefined;
      if (error.message) this.listener.failed(error);
      if (error.status === CONFLICT) this.open(await ask("GET", "project"));
    }
  }

  async send() {
    const sent = this.state.project;
    const answer = await ask("PUT", "project", JSON.stringify(this.edit()));
    this.state.revision = Math.max(this.state.revision, answer.revision);
    this.unsent &&= sent !== this.state.project;
    this.remember();
    return answer;
  }

  async survey() {
    try {
      const overview = this.surveyed?.revision === this.state.revision ? this.surveyed : await ask("GET", "overview");
      if (overview.revision > this.state.revision && !this.running) this.update();
      if (overview.revision !== this.state.revision || this.running) return;
      this.surveyed = overview;
      this.listener.surveyed(overview);
    } catch (error) {
      if (error.status !== CONFLICT) this.listener.failed(error);
      else if (!this.running) this.update();
    }
  }

  edit() {
    return { project: this.state.project, revision: this.state.revision, writer: this.writer, member: this.member };
  }

  remember() {
    try {
      sessionStorage.setItem(KEY, JSON.stringify(this.unsent ? this.edit() : { member: this.member }));
    } catch {
      // Too large for the browser's store. The server has it a moment later.
      sessionStorage.removeItem(KEY);
    }
  }
}
