// Runs the Khronos validator on glTF files. An error or a warning fails a file.
const fs = require("node:fs");
const validator = require("gltf-validator");

const WARNING = 1;

(async () => {
  for (const file of process.argv.slice(2)) {
    const report = await validator.validateBytes(new Uint8Array(fs.readFileSync(file)), { maxIssues: 0 });
    const fault = report.issues.messages.find((issue) => issue.severity <= WARNING);
    if (fault) {
      console.log(`${file}: ${fault.pointer}: ${fault.message}`);
      process.exitCode = 1;
    }
  }
})();
