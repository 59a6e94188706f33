/** The preload script: gives the sandboxed page its bridge to the main process, and passes on dropped files. */
import { CHANNELS, type Bridge, type Notification } from '@shared/bridge/requests';
import { contextBridge, ipcRenderer, webUtils } from 'electron';

interface DropEvent {
  readonly dataTransfer: { readonly files: Iterable<File & { path?: string }> } | null;
  preventDefault(): void;
}

declare const window: {
  addEventListener(type: 'drop', listener: (event: DropEvent) => void, capture: true): void;
};

const bridge: Bridge = {
  request: (name, args) => ipcRenderer.invoke(CHANNELS.request, name, args),
  listen: (listener) =>
    void ipcRenderer.on(CHANNELS.notification, (_event, notification: Notification) =>
      listener(notification),
    ),
};
contextBridge.exposeInMainWorld('soonest', bridge);

// A dropped file's path goes straight to the main process, so that the page cannot make up a path.
// Files without a path, such as a mail's attachments, are left for the page to read.
window.addEventListener(
  'drop',
  (event) => {
    // Electron 25 has File.path and no webUtils; from 32 it is the other way round.
    const paths = [...(event.dataTransfer?.files ?? [])].map(
      (file) => (webUtils as typeof webUtils | undefined)?.getPathForFile(file) ?? file.path,
    );
    if (paths.length === 0 || !paths.every(Boolean)) return;
    event.preventDefault();
    ipcRenderer.send(CHANNELS.drop, paths);
  },
  true,
);
