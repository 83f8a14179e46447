-- Opens each file of the plan, edits and saves it, and records the diagnostics before and after the edit.
local plan = vim.fn.json_decode(vim.env.SECTIONAL_NEOVIM_PLAN)
local published = {}

local function on_diagnostics(err, result, context, config)
  published[result.uri] = vim.deepcopy(result)
  vim.lsp.diagnostic.on_publish_diagnostics(err, result, context, config)
end

local function await_diagnostics(buffer)
  local uri = vim.uri_from_bufnr(buffer)
  local function is_current()
    return published[uri] ~= nil and published[uri].version == vim.lsp.util.buf_versions[buffer]
  end
  assert(vim.wait(20000, is_current, 10), "no diagnostics for the current version of " .. uri)
  local shown = vim.tbl_map(function(diagnostic)
    return { line = diagnostic.lnum, message = diagnostic.message }
  end, vim.diagnostic.get(buffer))
  return { received = published[uri].diagnostics, shown = shown }
end

local function main()
  local client = assert(vim.lsp.start_client({
    cmd = plan.command,
    root_dir = plan.folder,
    flags = { debounce_text_changes = 0 },
    handlers = { ["textDocument/publishDiagnostics"] = on_diagnostics },
  }))
  local results = {}
  for _, file in ipairs(plan.files) do
    vim.cmd("silent edit " .. vim.fn.fnameescape(file.path))
    local buffer = vim.api.nvim_get_current_buf()
    vim.lsp.buf_attach_client(buffer, client)
    local opened = await_diagnostics(buffer)
    vim.api.nvim_buf_set_lines(buffer, 1, 1, true, { file.insert })
    table.insert(results, { opened = opened, edited = await_diagnostics(buffer) })
    vim.cmd("silent write")
  end
  vim.fn.writefile({ vim.fn.json_encode(results) }, plan.result)
end

-- An uncaught error would leave a headless Neovim waiting for a key.
local ok, message = pcall(main)
if not ok then
  io.stderr:write(tostring(message) .. "\n")
end
vim.cmd(ok and "qall!" or "cquit 1")
