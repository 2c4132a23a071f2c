const { projects, testTimeout } = require("../../jest.config");

module.exports = { transform: projects[0].transform, testMatch: ["**/*.smoke.js"], testTimeout };
