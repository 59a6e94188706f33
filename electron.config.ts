import type { Configuration } from 'electron-builder';
import { afterPack } from './build/after-pack';

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;

/** The desktop packages. build/dist.mjs adds the runtime to build them on. */
const config: Configuration = {
  appId: 'app.soonest.planner',
  productName: 'Soonest',
  copyright: 'The Soonest authors, MIT licence',
  directories: { output: 'dist', buildResources: 'build' },
  icon: 'build/icon.png',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  // Everything is bundled, so no node_modules go in.
  files: ['out/{main,preload,renderer}/**', '!out/main/cli.js', '!**/THIRD-PARTY-NOTICES.txt'],
  extraResources: [
    { from: 'LICENSE', to: 'licences/Soonest.txt' },
    { from: 'out/main/THIRD-PARTY-NOTICES.txt', to: 'licences/third-party-planner.txt' },
    { from: 'out/renderer/THIRD-PARTY-NOTICES.txt', to: 'licences/third-party-window.txt' },
  ],
  // electron-builder refuses a deb whose homepage is unset, but takes an empty one.
  extraMetadata: { homepage: GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}` : '' },
  // The default AppImage runtime needs libfuse2, which Ubuntu 24.04 and Debian 13 do not install.
  toolsets: { appimage: '1.0.3' },
  npmRebuild: false,
  // No updater, and so nothing to publish to.
  publish: null,
  fileAssociations: [
    { ext: 'soonest', name: 'Soonest document', mimeType: 'application/x-soonest', role: 'Editor' },
  ],
  afterPack,
  win: { target: ['nsis', 'portable'] },
  // For the user alone, so it needs no administrator.
  nsis: {
    oneClick: true,
    perMachine: false,
    differentialPackage: false,
    include: 'build/windows/installer.nsh',
    artifactName: '${productName}-${version}-setup.${ext}',
  },
  portable: {
    // Each start gets its own folder, as it deletes that folder at its end.
    // electron-builder documents `false` for this, but its code does it only for `true`.
    unpackDirName: true,
    artifactName: '${productName}-${version}-portable.${ext}',
  },
  mac: { target: { target: 'dmg', arch: ['arm64', 'x64'] }, category: 'public.app-category.business' },
  dmg: { writeUpdateInfo: false },
  linux: {
    target: ['AppImage', 'deb', 'tar.gz'],
    // The command line is called soonest.
    executableName: 'soonest-desktop',
    // Wayland finds a window's icon through the menu entry that package.json's desktopName names.
    syncDesktopName: true,
    // A single PNG would be installed at its own size, which icon themes do not list.
    icon: 'build/icons',
    category: 'Office',
    maintainer: 'The Soonest authors',
    synopsis: 'Plans the shipments that finish soonest',
  },
  deb: {
    appArmorProfile: 'build/linux/apparmor-profile.tpl',
    // With the default, %U, a desktop may hand over an address on a network in place of a file.
    executableArgs: ['%F'],
    // This list replaces electron-builder's, which lacks the last two.
    depends: [
      'libgtk-3-0',
      'libnotify4',
      'libnss3',
      'libxss1',
      'libxtst6',
      'xdg-utils',
      'libatspi2.0-0',
      'libuuid1',
      'libsecret-1-0',
      'libgbm1',
      // The new name comes first, as where it exists other packages provide the old one too.
      'libasound2t64 | libasound2',
    ],
  },
};

export default config;
