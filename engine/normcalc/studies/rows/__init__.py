"""Files of rows, for batches: CSV, XLSX and Parquet, read as people save them and written whole or not at all."""
