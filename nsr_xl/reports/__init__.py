"""The calculation report: `chapters` makes elements, `composing` a document, `writers` a file."""
