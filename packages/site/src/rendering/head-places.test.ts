import { expect, test } from "vitest"
import { headPlacesIn } from "./head-places.ts"

test.each([
  '<!DOCTYPE html>\n<html lang="en">\n<head><meta charset="utf-8"><title>A</title>[styles][end]\n</head><body>',
  '<!doctype html><title>A</title>[styles]<link rel="stylesheet" href="a.css"><style>p{}</style>[end]<main>',
  "<html><head>[styles][end]</head><body><style>p{}</style>",
  "<!-- <body> --><HTML><HEAD><SCRIPT>'</head>'</SCRIPT>[styles][end]<!-- </head> --></HEAD>",
  '<head><meta content="a > b"><noscript><link rel="stylesheet"></noscript>[styles][end]</head>',
  "\ufeff<!doctype html>[styles][end]<header>",
  '<title>A</title>[styles][end]<!--quoin "a"--><style>p{}</style><!--/quoin-->',
  "<!doctype html>[styles][end]<title>Never closed",
  "[styles][end]<p>A fragment",
])("the places are found in %s", (marked) => {
  const page = marked.replace("[styles]", "").replace("[end]", "")
  const { styles, end } = headPlacesIn(page)
  expect(`${page.slice(0, styles)}[styles]${page.slice(styles, end)}[end]${page.slice(end)}`).toBe(marked)
})
