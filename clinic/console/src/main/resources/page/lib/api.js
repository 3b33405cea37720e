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

export const act = (action, body = {}) =>
  request(`actions/${action}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
