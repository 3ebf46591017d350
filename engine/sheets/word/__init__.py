"""A sheet as a Word document, on python-docx."""
