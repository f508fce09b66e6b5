// Loaded before a command, to end its standard error with the most memory that it held, in MB.
process.on("exit", () => process.stderr.write(`\n${process.resourceUsage().maxRSS / 1024}\n`));
