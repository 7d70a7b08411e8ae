#!/usr/bin/env node
import { runProgram } from './program'

void runProgram(process.argv, new URL('./worker.js', import.meta.url))
