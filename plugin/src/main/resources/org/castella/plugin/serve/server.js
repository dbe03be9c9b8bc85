// Talks to Castella. These scripts' own address holds the token, so every address is made from it.

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const CONFLICT = 409;

export async function request(method, path, body) {
  let response;
  try {
    response = await fetch(new URL(`../${path}`, import.meta.url), { method, body });
  } catch {
    throw new Refusal(0, "Castella does not answer, so what is shown may be out of date. Is it still running?");
  }
  if (!response.ok) throw new Refusal(response.status, await response.text());
  return response;
}

export async function ask(method, path, body) {
  return (await request(method, path, body)).json();
}
