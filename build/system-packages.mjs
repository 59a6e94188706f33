// Prints the Debian packages that .ci/run needs, for a machine where it cannot install them itself.
import { debianName, EVERY_CHECK_NEEDS } from './lib/linux-packages.mjs';

console.log(EVERY_CHECK_NEEDS.map(debianName).join('\n'));
