/** Finishes the unpacked app, before it is signed and put into its packages. */
import { chmodSync, copyFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options, FuseVersion, type FuseConfig } from '@electron/fuses';
import type { AfterPackContext, LinuxPackager } from 'electron-builder';

const FIRST_WITH_FILE_PROTOCOL_FUSE = 29;

const fusesFor = (electronVersion: string): FuseConfig => ({
  version: FuseVersion.V1,
  [FuseV1Options.RunAsNode]: false,
  [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: false,
  [FuseV1Options.EnableNodeCliInspectArguments]: false,
  [FuseV1Options.OnlyLoadAppFromAsar]: true,
  [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: true,
  ...(parseInt(electronVersion) >= FIRST_WITH_FILE_PROTOCOL_FUSE && {
    [FuseV1Options.GrantFileProtocolExtraPrivileges]: false,
  }),
  // Flipping a fuse breaks the ad-hoc signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true,
});

function putLauncherInFront({ appOutDir, packager }: AfterPackContext): void {
  const scripts = join(packager.projectDir, 'build', 'linux');
  const executable = join(appOutDir, (packager as LinuxPackager).executableName);
  renameSync(executable, `${executable}.bin`);
  copyFileSync(join(scripts, 'launcher.sh'), executable);
  chmodSync(executable, 0o755);
  copyFileSync(join(scripts, 'with-sandbox.sh'), join(appOutDir, 'with-sandbox.sh'));
}

export async function afterPack(context: AfterPackContext): Promise<void> {
  const { appOutDir, electronPlatformName, packager } = context;
  // electron-builder removes Electron's demo app only from a runtime that it downloaded itself.
  rmSync(join(packager.getResourcesDir(appOutDir), 'default_app.asar'), { force: true });
  // The `electronFuses` option acts after this hook, and would find the launcher in the executable's place.
  await packager.addElectronFuses(context, fusesFor(packager.info.framework.version));
  if (electronPlatformName === 'linux') putLauncherInFront(context);
}
