/** One call over plain HTTP, so that what a test sees does not depend on our client. */
export async function callAs({ url, fetch }, token, method, input = {}) {
  const response = await fetch(`${url}/api/${method}`, {
    method: "POST",
    headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
    body: JSON.stringify(input),
  });
  const { data, message } = await response.json();
  if (response.ok) return data;
  throw Object.assign(new Error(`${method}: ${response.status} ${message}`), {
    status: response.status,
  });
}
