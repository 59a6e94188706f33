import type { Configuration } from 'electron-builder';
import { afterPack } from './build/after-pack';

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
    artifactName: '${productName}-${version}-setup.${ext}',
  },
  portable: { artifactName: '${productName}-${version}-portable.${ext}' },
  mac: { target: { target: 'dmg', arch: ['arm64', 'x64'] }, category: 'public.app-category.business' },
  dmg: { writeUpdateInfo: false },
  linux: {
    target: ['AppImage', 'deb', 'tar.gz'],
    // The command line is called soonest.
    executableName: 'soonest-desktop',
    category: 'Office',
    maintainer: 'The Soonest authors',
    synopsis: 'Plans the shipments that finish soonest',
  },
  // Its menu entry would otherwise turn the sandbox off on every system.
  appImage: { executableArgs: [] },
  deb: { appArmorProfile: 'build/linux/apparmor-profile.tpl' },
};

export default config;
