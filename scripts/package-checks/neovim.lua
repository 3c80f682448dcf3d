-- Drives the server from a real Neovim, and prints what it has seen as JSON.
local seen = {}
local id = vim.lsp.start_client({ cmd = { 'node_modules/.bin/design-lint', '--lsp' }, root_dir = vim.loop.cwd() })
vim.lsp.buf_attach_client(0, id)

local function wait_for(holds)
  assert(vim.wait(120000, holds, 20), 'no answer')
end
local function ask(method, extra)
  local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(), extra or {})
  return vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 120000)[id].result
end

wait_for(function() return #vim.diagnostic.get(0) > 0 end)
local first = vim.diagnostic.get(0)[1]
seen.marked = vim.fn.getline(first.lnum + 1):sub(first.col + 1, first.end_col)

vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
local context = { diagnostics = {}, only = { 'source.fixAll.design-lint' } }
local action = ask('codeAction', { range = vim.lsp.util.make_range_params().range, context = context })[1]
vim.lsp.util.apply_workspace_edit(action.edit, 'utf-16')
wait_for(function() return #vim.diagnostic.get(0) == 0 end)
vim.cmd('silent write')

vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col + #'var(--' })
seen.hover = ask('hover').contents.value
seen.completion = ask('completion').items[1].label

-- This Neovim watches no file, so the server has to notice by itself.
vim.fn.writefile({ '{ "color": { "other": { "$type": "color", "$value": "red" } } }' }, 'tokens.json')
wait_for(function() return #vim.diagnostic.get(0) > 0 end)
seen.afterEdit = vim.diagnostic.get(0)[1].message

io.stdout:write(vim.fn.json_encode(seen))
