"""An equation is parsed once into a tree; small readers turn it into text, code and algebra."""
