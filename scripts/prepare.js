// npm runs this before it packs the package or installs it from git, and after `npm install` here.
import { preparePackage } from './lib/project.js'

preparePackage()
