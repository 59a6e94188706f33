# The deb's profile. It differs from electron-builder's in naming the executable behind the launcher.
abi <abi/4.0>,
include <tunables/global>

profile "${executable}" "/opt/${sanitizedProductName}/${executable}.bin" flags=(unconfined) {
  userns,

  include if exists <local/${executable}>
}
