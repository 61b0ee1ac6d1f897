# yaml-language-server: $schema=../schemas/case.schema.json
pack: ../formulas/PACK_ID.yaml
title: A first case
inputs:
  N: 50 kN
  d: 20 mm
  grade: mild
