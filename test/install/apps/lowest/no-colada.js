// Lets a file that tests both query libraries load. Colada has its own app, `lowest-colada`.
export {}
