const token = new URLSearchParams(location.search).get('token');

export const address = (route) => `/api/${route}?token=${encodeURIComponent(token)}`;

/** Why something is not done. It names the field at fault, if there is one. */
export class Refusal extends Error {
  constructor({ error, field }) {
    super(error);
    this.field = field;
  }
}

async function request(route, options) {
  const unreachable = () => ({ error: 'Sinew cannot be reached' });
  const response = await fetch(address(route), options).catch(() => null);
  if (response?.ok) return response.json();
  throw new Refusal(response ? await response.json().catch(unreachable) : unreachable());
}

export const get = (route) => request(route);

const post = (route, body) =>
  request(route, { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });

export const act = (action, body = {}) => post(`actions/${action}`, body);

/**
 * Asks a slow route one question at a time, since a browser has few connections and Hold needs one.
 * A question that a newer one overtakes while it waits is never sent, and gives null.
 */
export function oneAtATime(route) {
  let newest = null;
  let free = Promise.resolve();
  return (body) => {
    newest = body;
    const answer = free.then(() => (body === newest ? post(route, body) : null));
    free = answer.catch(() => null);
    return answer;
  };
}
