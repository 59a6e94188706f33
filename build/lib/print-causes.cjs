// Loaded into Electron's installer. It prints only an error's stack, which for any network fault is "fetch failed".
const plainFetch = globalThis.fetch;

const reasonsOf = (error) =>
  error ? [error.message, ...[error.cause, ...(error.errors ?? [])].flatMap(reasonsOf)] : [];

globalThis.fetch = (url, options) =>
  plainFetch(url, options).catch((error) => {
    throw new Error([new URL(url).host, ...reasonsOf(error).filter(Boolean)].join(': '));
  });
