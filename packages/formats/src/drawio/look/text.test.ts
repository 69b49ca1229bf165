import { describe, expect, test } from 'vitest';
import { model, open, vertex } from '../../../test/support';

async function labelled(value: string, style = 'html=1') {
  const opened = await open(model(vertex('a', [0, 0, 200, 60], { value, style })));
  return { ...opened, label: opened.record('a').label, style: opened.style('a') };
}

/** Where the SVG export anchors each line. */
async function anchorsOf(value: string, style: string) {
  const svg = await (await labelled(value, style)).write('svg');
  return [...svg.matchAll(/<text x="(.+?)" y="(.+?)"/g)].map(([, x, y]) => ({ x: +x, y: +y }));
}

test.for([
  ['a<br>b\nc', 'a\nb\nc'],
  ['a<div>b</div><div><br></div><div>c<br></div>', 'a\nb\n\nc'],
  ['<p>a</p><p>b</p>', 'a\n\nb'],
  ['<p style="margin: 0">a</p><p style="margin:0px 4px">b</p>', 'a\nb'],
  ['  a   <span> b</span>&nbsp;&nbsp;c ', 'a b  c'],
  ['&laquo;x&raquo; &lt;b&gt; &amp; &#x1F600; 1 < 2', '«x» <b> & 😀 1 < 2'],
  ['<table><tr><td>a</td><td>b</td></tr><tr><td>c</td></tr></table>', 'a b\nc'],
  ['x<ul style="margin:0"><li style="list-style:none">a</ul>', 'x\n    a'],
  ['<pre>a\n  b</pre>', 'a\n  b'],
  ['<style>p{}</style><script>run()</script><!-- c --><i style="display:none">d</i>a', 'a'],
  ['<br><div><br></div>', undefined],
])('the HTML %j becomes %j', async ([html, text]) => {
  expect((await labelled(html)).label).toBe(text);
});

test('lists keep their bullets, their numbers and their nesting', async () => {
  const { label } = await labelled('x<ul style="margin:0"><li>a<ol><li>b<li>c</ol><li>d</ul>y');
  expect(label).toEqual([
    { text: 'x\n' },
    { text: 'a\n', list: 'bullet' },
    { text: 'b\nc\n', list: 'number', level: 1 },
    { text: 'd\n', list: 'bullet' },
    { text: 'y' },
  ]);
});

test('without html=1 markup is text', async () => {
  expect((await labelled('List<b>&amp;\nx', '')).label).toBe('List<b>&amp;\nx');
});

test('mixed styling becomes runs', async () => {
  const html =
    '<b>a</b> <font color="red" size="5" face="Courier New">b</font><hr><div style="text-align:left"><u>c</u></div>';
  expect((await labelled(html)).label).toEqual([
    { text: 'a', bold: true },
    { text: ' ' },
    { text: 'b', color: '#ff0000', size: 24, family: 'mono' },
    { text: '\n', rule: true },
    { text: 'c', underline: true, align: 'left' },
  ]);
});

test('styling that all the text shares goes to the style', async () => {
  const { label, style } = await labelled(
    '<i style="font-size: 15pt; color: rgb(0, 0, 255)">a<br>b</i>',
  );
  expect(label).toBe('a\nb');
  expect(style).toMatchObject({ italic: true, fontSize: 20, fontColor: '#0000ff' });
});

test('a label with more in it than runs can hold keeps its source', async () => {
  const html = 'a <img src="x.png">';
  const { record, warnings } = await labelled(html);
  expect(record('a').imported.attributes).toEqual({ label: html });
  expect(warnings).toEqual([expect.stringContaining('Pictures inside labels')]);
});

test.for([
  ['', { fontFamily: 'sans', fontSize: 12, fontColor: '#000000', wrap: false }],
  [
    'fontFamily=Times New Roman;fontStyle=7',
    { fontFamily: 'serif', bold: true, italic: true, underline: true },
  ],
  ['fontFamily=Microsoft Sans Serif, serif;whiteSpace=wrap', { fontFamily: 'sans', wrap: true }],
  ['text;overflow=hidden', { align: 'left', verticalAlign: 'top', clipLabel: true }],
  ['verticalLabelPosition=bottom;verticalAlign=top', { labelPlacement: 'below' }],
  ['labelPosition=left;align=right', { labelPlacement: 'left' }],
  ['horizontal=0;textOpacity=50', { verticalLabel: true, fontColor: '#00000080' }],
])('the style %j sets the text', async ([style, expected]) => {
  expect((await labelled('a', style)).style).toMatchObject(expected);
});

describe('text lies where it was drawn', () => {
  test('off a corner of its shape', async () => {
    const [{ x, y }] = await anchorsOf(
      'a',
      'labelPosition=right;verticalLabelPosition=top;align=left;verticalAlign=bottom',
    );
    expect(x).toBe(202);
    expect(y).toBeCloseTo(-6, 0);
  });

  test('pushed down by blank lines', async () => {
    const [[plain], [pushed]] = [
      await anchorsOf('a', 'html=1'),
      await anchorsOf('<br><br>a', 'html=1'),
    ];
    expect(pushed.y - plain.y).toBeCloseTo(14.4);
  });

  test('as a centred block of left-aligned lines', async () => {
    const [first, second] = await anchorsOf(
      '<div align="left">one<br>another</div>',
      'html=1;whiteSpace=wrap',
    );
    expect(first.x).toBe(second.x);
    expect(first.x).toBeCloseTo(80, -1);
  });
});
