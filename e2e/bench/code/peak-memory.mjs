// Loaded into a process, to say at its end how much memory it had at most.
process.on('exit', () => console.log(process.resourceUsage().maxRSS / 1024));
