format: 2
id: newer-format

#> newer-format.yaml:1:9: this pack has format 2, and this normcalc reads up to 1
