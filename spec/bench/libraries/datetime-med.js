/** The fields of Luxon's DATETIME_MED, for the libraries that take Intl's options. */
module.exports = { year: "numeric", month: "short", day: "numeric", hour: "numeric", minute: "numeric" };
