// npm runs this before it packs the command line, and when it installs it from a git URL.
import { build, installPackages } from './lib/project.mjs';

installPackages();
build();
