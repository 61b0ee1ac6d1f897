"""Text as people write and save it: places in files, errors, encodings, numbers and YAML."""
