// CommonJS, since only `require` can load the parser at its first use and still answer at once. Most processes never need it.
exports.parseHtml = (html) => require("@mixmark-io/domino").createDocument(html, true)
