export default { test: { restoreMocks: true } }
