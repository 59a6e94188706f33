/** Serves the pages from the app's own URL scheme, and blocks navigation, permissions and the network. */
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { app, protocol, session, type WebPreferences } from 'electron';

const SCHEME = 'app';
const ORIGIN = `${SCHEME}://soonest`;
/** The development server's URL, which only `npm run dev` sets. */
const DEV_SERVER = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;

export const PAGE_URL = `${DEV_SERVER ?? ORIGIN}/index.html`;
export const PRINT_URL = `${ORIGIN}/print/Soonest.pdf`;

export const SAFE_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  webviewTag: false,
  // The spell checker would download dictionaries.
  spellcheck: false,
};

const CONTENT_SECURITY_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};
/** Chromium's PDF viewer is an extension with resources of its own. */
const LOCAL_SCHEMES = [`${SCHEME}:`, 'chrome-extension:', 'chrome:', 'devtools:', 'blob:'];

const PDF_VIEWER = 'chrome-extension://mhjfbmdgcfjbbpaeojofohoefgiehjai';

let printedPdf: Buffer | null = null;

export function servePdf(bytes: Buffer | null): void {
  printedPdf = bytes;
}

/** Must be called before the app is ready. */
export function prepareSecurity(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  if (!DEV_SERVER) app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
  });
}

export function lockDown(): void {
  const { defaultSession } = session;
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setPermissionRequestHandler((_contents, _permission, grant) => grant(false));
  // The PDF viewer's save button empties the chosen file before asking for permission to write, so a refusal
  // would destroy the file.
  defaultSession.setPermissionCheckHandler(
    (_contents, permission, origin, { isDirectory }) =>
      permission === 'fileSystem' && !isDirectory && origin.replace(/\/$/, '') === PDF_VIEWER,
  );
  defaultSession.webRequest.onBeforeRequest(({ url }, respond) => {
    const { protocol: scheme, host } = new URL(url);
    respond({
      cancel: !LOCAL_SCHEMES.includes(scheme) && !(DEV_SERVER && host === new URL(DEV_SERVER).host),
    });
  });
  protocol.handle(SCHEME, ({ url }) => serve(url).catch(() => new Response(null, { status: 404 })));
}

async function serve(url: string): Promise<Response> {
  if (url.startsWith(PRINT_URL) && printedPdf) {
    return new Response(new Uint8Array(printedPdf), {
      headers: { 'content-type': 'application/pdf', 'cache-control': 'no-store' },
    });
  }
  const path = url.slice(ORIGIN.length);
  if (!url.startsWith(ORIGIN) || !/^\/(?:assets\/)?\w[\w.-]*$/.test(path))
    throw new Error('Not a page of ours.');
  const body = new Uint8Array(await readFile(join(__dirname, '../renderer', path)));
  return new Response(body, {
    headers: {
      'content-type': CONTENT_TYPES[extname(path)],
      'content-security-policy': CONTENT_SECURITY_POLICY,
    },
  });
}
