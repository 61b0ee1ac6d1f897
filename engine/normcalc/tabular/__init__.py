"""Tables in files: CSV, workbooks and Parquet, read as people save them and written whole or not at all."""
