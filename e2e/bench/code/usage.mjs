// Loaded into a process, to say on its last line what it has used.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) process.on('exit', () => console.log(JSON.stringify(process.resourceUsage())));
